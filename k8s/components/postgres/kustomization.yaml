# One PostgreSQL pod, with no standby and no backup.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component

resources:
  - postgres.yaml
  - network-policies.yaml

patches:
  - target:
      kind: Deployment
      labelSelector: app.kubernetes.io/name=antumbra
    patch: |-
      apiVersion: apps/v1
      kind: Deployment
      metadata:
        name: any
      spec:
        template:
          spec:
            containers:
              - name: antumbra
                env:
                  - name: QUARKUS_DATASOURCE_JDBC_URL
                    value: jdbc:postgresql://antumbra-postgres:5432/antumbra
                    valueFrom: null
