# Pods rather than a Service's endpoints, so that a node is scraped while it is unready too.
apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: antumbra
spec:
  jobLabel: app.kubernetes.io/name
  selector:
    matchLabels:
      app.kubernetes.io/name: antumbra
    matchExpressions:
      - key: app.kubernetes.io/component
        operator: In
        values: [backoffice, delivery]
  podMetricsEndpoints:
    - port: management
      path: /q/metrics
      interval: 15s
      # A pod's address says nothing in an alert, and passes to other pods.
      relabelings:
        - action: replace
          sourceLabels: [__meta_kubernetes_pod_name]
          targetLabel: instance
