# An overlay adds a database to this: see docs/how-to/kubernetes.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  - service-account.yaml
  - backoffice.yaml
  - delivery.yaml
  - scaling.yaml
  - services.yaml
  - ingresses.yaml
  - network-policies.yaml

patches:
  - path: pod.yaml
    target:
      kind: Deployment

labels:
  - pairs:
      app.kubernetes.io/name: antumbra

# Under localhost, so that a forgotten registry cannot pull a stranger's image of the same name.
images:
  - name: localhost/antumbra-backoffice
    newTag: 0.2.0
  - name: localhost/antumbra-delivery
    newTag: 0.2.0

# Each name gets a hash of the content, so a changed setting rolls the pods that read it.
configMapGenerator:
  - name: antumbra
  - name: antumbra-backoffice
    literals:
      - JDK_JAVA_OPTIONS=-XX:MaxRAMPercentage=60 -XX:+UseG1GC
      - ANTUMBRA_BACKOFFICE_SITE_URL=https://www.example.com
      # Sign-in limits go by the editor's address, not the Ingress controller's. The network policy says who may connect.
      - QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING=true
      - QUARKUS_HTTP_PROXY_TRUSTED_PROXIES=10.0.0.0/8,172.16.0.0/12,192.168.0.0/16,100.64.0.0/10,fc00::/7
      # No other pod could take its requests, so a long delay would only lengthen the gap.
      - QUARKUS_SHUTDOWN_DELAY=2s
      - QUARKUS_SHUTDOWN_TIMEOUT=30s
  - name: antumbra-delivery
    literals:
      # The rest of the memory limit is for the JVM itself, and for the pages of the memory-mapped index.
      - JDK_JAVA_OPTIONS=-XX:MaxRAMPercentage=40 -XX:+UseG1GC
      - ANTUMBRA_WEBSITE_BASE_URL=https://www.example.com
      # Requests keep coming until every proxy has heard that the pod is going.
      - QUARKUS_SHUTDOWN_DELAY=10s
      - QUARKUS_SHUTDOWN_TIMEOUT=20s
