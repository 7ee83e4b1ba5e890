apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: antumbra-to-postgres
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: antumbra
  policyTypes: [Egress]
  egress:
    - to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: antumbra-postgres
      ports:
        - port: 5432
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: antumbra-postgres
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: antumbra-postgres
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: antumbra
      ports:
        - port: 5432
