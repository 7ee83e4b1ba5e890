# Copies the two host names from the overlay's ConfigMap antumbra-hosts to wherever they are needed.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component

replacements:
  - source:
      name: antumbra-hosts
      fieldPath: data.site
    targets:
      - select:
          kind: Ingress
          labelSelector: app.kubernetes.io/component=delivery
        fieldPaths: [spec.rules.0.host, spec.tls.0.hosts.0]
      - select:
          kind: ConfigMap
          name: antumbra-backoffice
        fieldPaths: [data.ANTUMBRA_BACKOFFICE_SITE_URL]
        options:
          delimiter: /
          index: 2
      - select:
          kind: ConfigMap
          name: antumbra-delivery
        fieldPaths: [data.ANTUMBRA_WEBSITE_BASE_URL]
        options:
          delimiter: /
          index: 2
  - source:
      name: antumbra-hosts
      fieldPath: data.admin
    targets:
      - select:
          kind: Ingress
          name: antumbra-admin
        fieldPaths: [spec.rules.0.host, spec.tls.0.hosts.0]
