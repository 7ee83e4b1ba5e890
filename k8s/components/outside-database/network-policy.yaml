# To any address, since a managed database's changes when it fails over. Add a "to" if you know its network.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: antumbra-database
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: antumbra
  policyTypes: [Egress]
  egress:
    - ports:
        - port: 5432
        # PgBouncer.
        - port: 6432
