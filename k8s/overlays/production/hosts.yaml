# Read by the hosts component, and not sent to the cluster.
apiVersion: v1
kind: ConfigMap
metadata:
  name: antumbra-hosts
  annotations:
    config.kubernetes.io/local-config: "true"
data:
  site: news.example.com
  admin: desk.example.com
