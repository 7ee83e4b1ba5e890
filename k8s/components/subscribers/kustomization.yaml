# Delivery pods get a database user that cannot write content. They never lead, so only the backoffice does.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component

configMapGenerator:
  - name: antumbra-delivery
    behavior: merge
    literals:
      - ANTUMBRA_NODE_ROLE=subscriber

patches:
  - path: user.yaml
