# An outside database and S3. Replace everything under example.com, here and in hosts.yaml.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

namespace: antumbra

resources:
  - ../../base
  - hosts.yaml

components:
  - ../../components/hosts
  - ../../components/outside-database
  - ../../components/s3

images:
  - name: localhost/antumbra-backoffice
    newName: registry.example.com/antumbra-backoffice
  - name: localhost/antumbra-delivery
    newName: registry.example.com/antumbra-delivery

configMapGenerator:
  - name: antumbra
    behavior: merge
    literals:
      - QUARKUS_LOG_CONSOLE_JSON_ENABLED=true
      - AWS_REGION=us-east-1
      - ANTUMBRA_FILES_MEDIA_BUCKET=antumbra
      - ANTUMBRA_FILES_ARCHIVES_BUCKET=antumbra
      - ANTUMBRA_FILES_SNAPSHOTS_BUCKET=antumbra
      # Remove these for Amazon's own S3.
      - ANTUMBRA_FILES_MEDIA_ENDPOINT=https://s3.example.com
      - ANTUMBRA_FILES_ARCHIVES_ENDPOINT=https://s3.example.com
      - ANTUMBRA_FILES_SNAPSHOTS_ENDPOINT=https://s3.example.com

patches:
  # Two still serve while a node is drained.
  - target:
      kind: HorizontalPodAutoscaler
    patch: |-
      - op: replace
        path: /spec/minReplicas
        value: 3
