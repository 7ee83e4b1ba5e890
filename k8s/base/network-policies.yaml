# What no policy allows is refused, both ways. Nodes never call each other. Components add the database, S3 and Kafka.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: antumbra-incoming
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: antumbra
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels:
              antumbra/ingress: "true"
      ports:
        - port: http
    - from:
        - namespaceSelector:
            matchLabels:
              antumbra/monitoring: "true"
      ports:
        - port: management
---
# To any address, since clusters put their resolver in a pod, on the node or in the cloud.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: antumbra-dns
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: antumbra
  policyTypes: [Egress]
  egress:
    - ports:
        - port: 53
          protocol: UDP
        - port: 53
          protocol: TCP
---
# Webhooks, feeds, tasks and single sign-on: the public web, but no private network and no cloud's metadata service.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: antumbra-web
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: antumbra
  policyTypes: [Egress]
  egress:
    - to:
        - ipBlock:
            cidr: 0.0.0.0/0
            except: [10.0.0.0/8, 172.16.0.0/12, 192.168.0.0/16, 100.64.0.0/10, 169.254.0.0/16]
        - ipBlock:
            cidr: 2000::/3
      ports:
        - port: 80
        - port: 443
