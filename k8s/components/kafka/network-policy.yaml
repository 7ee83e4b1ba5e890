# To any address, since a client goes on to whichever brokers the first one names.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: antumbra-kafka
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: antumbra
  policyTypes: [Egress]
  egress:
    - ports:
        - port: 9092
          endPort: 9098
