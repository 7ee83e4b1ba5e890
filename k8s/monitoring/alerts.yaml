# Prometheus's own format, for rule_files and promtool. docs/how-to/alerts.md says what to do about each alert.
# A namespace holds one Antumbra cluster. After a change here, run scripts/prometheus-rule.
groups:
  - name: antumbra-replicas
    rules:
      - alert: AntumbraReplicaLagging
        expr: antumbra_replica_lag > 50 and antumbra_replica_position > 0
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.instance }} is {{ $value }} positions behind."
      # Lag cannot rise on a replica that is cut off. One at position 0 is still building its first index.
      - alert: AntumbraReplicaStale
        expr: antumbra_replica_staleness_seconds > 60 and antumbra_replica_position > 0
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.instance }} has not been at the head for {{ $value | humanizeDuration }}."
      - alert: AntumbraReplicaStalled
        expr: antumbra_replica_stalled == 1
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.instance }} keeps failing to poll or to rebuild."
      # A mismatch can be healed between two scrapes, so only the counter is sure to show it.
      - alert: AntumbraDigestMismatch
        expr: increase(antumbra_replica_digest_mismatches_total[30m]) > 0
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.instance }} held other content than the database expected."
      - alert: AntumbraDigestStillDiffers
        expr: antumbra_replica_digest_differs == 1
        for: 15m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.instance }} has not healed a digest mismatch."
      - alert: AntumbraRequestsRefused
        expr: |-
          sum by (namespace) (rate(antumbra_delivery_requests_total{outcome="unavailable"}[5m]))
            / sum by (namespace) (rate(antumbra_delivery_requests_total[5m])) > 0.01
          and sum by (namespace) (rate(antumbra_delivery_requests_total{outcome="unavailable"}[5m])) > 0.5
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "{{ $value | humanizePercentage }} of the site's requests get 503."
      - alert: AntumbraTemplatesFailing
        expr: sum by (namespace) (increase(antumbra_templates_failures_total[10m])) > 0
        labels:
          severity: warning
        annotations:
          summary: Pages could not be rendered.
      - alert: AntumbraItemsSetAside
        expr: max by (namespace) (antumbra_items_set_aside) > 0
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: "{{ $value }} stored items are past the content limits, and are not served."

  - name: antumbra-cluster
    rules:
      # Liveness soon restarts such a node, which would end the alert before anyone had read it.
      - alert: AntumbraNodeStuck
        expr: max_over_time(antumbra_node_stuck[15m]) == 1
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.instance }} made no progress in its {{ $labels.part }}."
      - alert: AntumbraNoLeader
        expr: max by (namespace) (antumbra_leader) == 0
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: No node leads, so schedules, jobs, Kafka and webhooks wait.
      - alert: AntumbraJobFailed
        expr: sum by (namespace, name) (increase(antumbra_job_runs_total{outcome="failed"}[2h])) > 0
        labels:
          severity: warning
        annotations:
          summary: "The job {{ $labels.name }} failed within the last two hours."
      # The backoffice alone, since a replica on a read-only standby can write no heartbeat.
      - alert: AntumbraBackofficeCannotWrite
        expr: antumbra_heartbeat_age_seconds > 30 and on (namespace, instance) antumbra_node_info{component="backoffice"}
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.instance }} cannot write to the database, so editors cannot work."
      - alert: AntumbraNodeDown
        expr: up{job="antumbra"} == 0
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.instance }} does not answer scrapes."
      # Pods that are gone are no longer targets, so no other rule would notice.
      - alert: AntumbraServiceGone
        expr: |-
          max by (namespace, component) (max_over_time(antumbra_node_info[1d]))
            unless max by (namespace, component) (antumbra_node_info)
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "No {{ $labels.component }} node is running."

  - name: antumbra-ways-out
    rules:
      - alert: AntumbraKafkaRelayBehind
        # A busy site always has something under way, but less than its last minute's positions.
        expr: |-
          max by (namespace) (antumbra_kafka_relay_lag) > 0
            unless max by (namespace) (antumbra_kafka_relay_lag)
              < max by (namespace) (delta(antumbra_replica_position[2m])) / 2
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: "The topic lacks {{ $value }} positions, and has not caught up for ten minutes."
      - alert: AntumbraKafkaRelayGap
        expr: sum by (namespace) (increase(antumbra_kafka_relay_gaps_total[1h])) > 0
        labels:
          severity: critical
        annotations:
          summary: Changes were pruned before they reached the topic.
      - alert: AntumbraWebhooksWaiting
        expr: |-
          max by (namespace) (antumbra_webhooks_pending) > 0
            unless max by (namespace) (antumbra_webhooks_pending)
              < sum by (namespace) (increase(antumbra_webhooks_deliveries_total{outcome="delivered"}[2m])) / 2
        for: 30m
        labels:
          severity: warning
        annotations:
          summary: "{{ $value }} webhook deliveries wait, and the backlog has not cleared for half an hour."
      - alert: AntumbraWebhooksAbandoned
        expr: sum by (namespace) (increase(antumbra_webhooks_deliveries_total{outcome="abandoned"}[1h])) > 0
        labels:
          severity: warning
        annotations:
          summary: Webhook deliveries were given up.
      - alert: AntumbraWebhooksGap
        expr: sum by (namespace) (increase(antumbra_webhooks_gaps_total[1h])) > 0
        labels:
          severity: critical
        annotations:
          summary: Changes were pruned before webhooks heard of them.
