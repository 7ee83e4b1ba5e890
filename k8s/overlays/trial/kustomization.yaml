# Everything in one small cluster, reached with kubectl port-forward.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

namespace: antumbra

resources:
  - ../../base

components:
  - ../../components/postgres

configMapGenerator:
  - name: antumbra-backoffice
    behavior: merge
    literals:
      - ANTUMBRA_BACKOFFICE_SITE_URL=http://127.0.0.1:8080
  - name: antumbra-delivery
    behavior: merge
    literals:
      - ANTUMBRA_WEBSITE_BASE_URL=http://127.0.0.1:8080

patches:
  - target:
      kind: Ingress
    patch: |-
      $patch: delete
      apiVersion: networking.k8s.io/v1
      kind: Ingress
      metadata:
        name: any
  # Little is reserved, so that it fits a laptop. The limits stay.
  - target:
      kind: Deployment
    patch: |-
      - op: replace
        path: /spec/template/spec/containers/0/resources/requests
        value: {cpu: 250m, memory: 768Mi, ephemeral-storage: 1Gi}
  - target:
      kind: HorizontalPodAutoscaler
    patch: |-
      - op: replace
        path: /spec/maxReplicas
        value: 3
