# It has no rights in Kubernetes. It is there for a cloud's workload identity to name.
apiVersion: v1
kind: ServiceAccount
metadata:
  name: antumbra
automountServiceAccountToken: false
