# For a cluster with the Prometheus Operator. Apply it in Antumbra's namespace: see docs/how-to/monitoring.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  - pod-monitor.yaml
  - prometheus-rule.yaml

configMapGenerator:
  - name: antumbra-dashboard
    files:
      - antumbra.json=dashboard.json
    options:
      disableNameSuffixHash: true
      # What Grafana's sidecar looks for.
      labels:
        grafana_dashboard: "1"
