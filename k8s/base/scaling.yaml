apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: antumbra-delivery
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: antumbra-delivery
  minReplicas: 2
  maxReplicas: 10
  # Not memory: a JVM and a mapped index keep what they have been given.
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: Utilization
          averageUtilization: 70
  behavior:
    # Each new pod reads from the database and compiles its code, which must not look like more readers.
    scaleUp:
      stabilizationWindowSeconds: 30
      policies:
        - type: Pods
          value: 4
          periodSeconds: 60
    scaleDown:
      stabilizationWindowSeconds: 600
      policies:
        - type: Pods
          value: 1
          periodSeconds: 120
---
# The backoffice has none: a budget for a single pod would block every drain of its node.
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: antumbra-delivery
spec:
  maxUnavailable: 1
  # A pod that waits for the database serves nobody.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: antumbra
      app.kubernetes.io/component: delivery
