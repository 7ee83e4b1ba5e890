# Media, exports and index snapshots in one S3 bucket, which the overlay names.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component

resources:
  - network-policy.yaml

configMapGenerator:
  - name: antumbra
    behavior: merge
    literals:
      - ANTUMBRA_FILES_MEDIA_TYPE=s3
      - ANTUMBRA_FILES_MEDIA_PREFIX=media
      - ANTUMBRA_FILES_ARCHIVES_TYPE=s3
      - ANTUMBRA_FILES_ARCHIVES_PREFIX=archives
      - ANTUMBRA_FILES_SNAPSHOTS_TYPE=s3
      - ANTUMBRA_FILES_SNAPSHOTS_PREFIX=snapshots
      # The network policies shut out the node's own credentials, so asking for them would only wait.
      - AWS_EC2_METADATA_DISABLED=true

patches:
  - path: credentials.yaml
    target:
      kind: Deployment
      labelSelector: app.kubernetes.io/name=antumbra
