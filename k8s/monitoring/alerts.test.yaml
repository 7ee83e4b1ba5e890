# For `promtool test rules`. Samples are a minute apart. Each alert has a case that fires and one that stays quiet.
rule_files: [alerts.yaml]
evaluation_interval: 1m

tests:
  - name: lag counts once it lasts, and not during a first build
    interval: 1m
    input_series:
      - {series: 'antumbra_replica_lag{instance="slow"}', values: 80+0x10}
      - {series: 'antumbra_replica_position{instance="slow"}', values: 1+10x10}
      - {series: 'antumbra_replica_lag{instance="burst"}', values: 0 900 400 0+0x7}
      - {series: 'antumbra_replica_position{instance="burst"}', values: 1+100x10}
      - {series: 'antumbra_replica_lag{instance="new"}', values: 900+0x10}
      - {series: 'antumbra_replica_position{instance="new"}', values: 0+0x10}
    alert_rule_test:
      - {alertname: AntumbraReplicaLagging, eval_time: 2m, exp_alerts: []}
      - alertname: AntumbraReplicaLagging
        eval_time: 6m
        exp_alerts:
          - exp_labels: {severity: warning, instance: slow}
            exp_annotations: {summary: slow is 80 positions behind.}

  - name: a replica that is cut off is stale, and then stalled
    interval: 1m
    input_series:
      - {series: 'antumbra_replica_staleness_seconds{instance="cut"}', values: 0+60x12}
      - {series: 'antumbra_replica_position{instance="cut"}', values: 7+0x12}
      - {series: 'antumbra_replica_stalled{instance="cut"}', values: 0 1+0x11}
      - {series: 'antumbra_replica_staleness_seconds{instance="blip"}', values: 1 1 70 1+0x9}
      - {series: 'antumbra_replica_position{instance="blip"}', values: 7+0x12}
      - {series: 'antumbra_replica_stalled{instance="blip"}', values: 0 1 1 0+0x9}
      - {series: 'antumbra_replica_staleness_seconds{instance="new"}', values: 0+60x12}
      - {series: 'antumbra_replica_position{instance="new"}', values: 0+0x12}
    alert_rule_test:
      - {alertname: AntumbraReplicaStale, eval_time: 2m, exp_alerts: []}
      - alertname: AntumbraReplicaStale
        eval_time: 5m
        exp_alerts:
          - exp_labels: {severity: critical, instance: cut}
            exp_annotations: {summary: cut has not been at the head for 5m 0s.}
      - {alertname: AntumbraReplicaStalled, eval_time: 2m, exp_alerts: []}
      - alertname: AntumbraReplicaStalled
        eval_time: 12m
        exp_alerts:
          - exp_labels: {severity: warning, instance: cut}
            exp_annotations: {summary: cut keeps failing to poll or to rebuild.}

  - name: a mismatch shows even if it heals between scrapes, and is critical only if it stays
    interval: 1m
    input_series:
      - {series: 'antumbra_replica_digest_mismatches_total{instance="healed"}', values: 0 0 1+0x40}
      - {series: 'antumbra_replica_digest_differs{instance="healed"}', values: 0+0x42}
      - {series: 'antumbra_replica_digest_differs{instance="stuck"}', values: 0 1+0x41}
    alert_rule_test:
      - {alertname: AntumbraDigestMismatch, eval_time: 1m, exp_alerts: []}
      - alertname: AntumbraDigestMismatch
        eval_time: 3m
        exp_alerts:
          - exp_labels: {severity: warning, instance: healed}
            exp_annotations: {summary: healed held other content than the database expected.}
      - {alertname: AntumbraDigestMismatch, eval_time: 40m, exp_alerts: []}
      - {alertname: AntumbraDigestStillDiffers, eval_time: 10m, exp_alerts: []}
      - alertname: AntumbraDigestStillDiffers
        eval_time: 17m
        exp_alerts:
          - exp_labels: {severity: critical, instance: stuck}
            exp_annotations: {summary: stuck has not healed a digest mismatch.}

  - name: refusals count as a share of a site's requests
    interval: 1m
    input_series:
      - {series: 'antumbra_delivery_requests_total{namespace="bad",outcome="cached"}', values: 0+900x12}
      - {series: 'antumbra_delivery_requests_total{namespace="bad",outcome="unavailable"}', values: 0+100x12}
      - {series: 'antumbra_delivery_requests_total{namespace="busy",outcome="cached"}', values: 0+90000x12}
      - {series: 'antumbra_delivery_requests_total{namespace="busy",outcome="unavailable"}', values: 0+100x12}
      - {series: 'antumbra_delivery_requests_total{namespace="idle",outcome="unavailable"}', values: 0+0x12}
      - {series: 'antumbra_delivery_requests_total{namespace="one-lost-client",outcome="unavailable"}', values: 0+12x12}
    alert_rule_test:
      - {alertname: AntumbraRequestsRefused, eval_time: 3m, exp_alerts: []}
      - alertname: AntumbraRequestsRefused
        eval_time: 10m
        exp_alerts:
          - exp_labels: {severity: critical, namespace: bad}
            exp_annotations: {summary: 10% of the site's requests get 503.}

  - name: a failing template
    interval: 1m
    input_series:
      - {series: 'antumbra_templates_failures_total{namespace="news"}', values: 0 0 3+0x20}
    alert_rule_test:
      - alertname: AntumbraTemplatesFailing
        eval_time: 3m
        exp_alerts:
          - exp_labels: {severity: warning, namespace: news}
            exp_annotations: {summary: Pages could not be rendered.}
      - {alertname: AntumbraTemplatesFailing, eval_time: 20m, exp_alerts: []}

  - name: a takeover is quiet, and another cluster's leader hides nothing
    interval: 1m
    input_series:
      - {series: 'antumbra_leader{namespace="takeover",instance="a"}', values: 1 0+0x6}
      - {series: 'antumbra_leader{namespace="takeover",instance="b"}', values: 0 0 1+0x5}
      - {series: 'antumbra_leader{namespace="none",instance="a"}', values: 1 1 1 0+0x4}
      - {series: 'antumbra_leader{namespace="none",instance="b"}', values: 0+0x7}
    alert_rule_test:
      - {alertname: AntumbraNoLeader, eval_time: 1m, exp_alerts: []}
      - alertname: AntumbraNoLeader
        eval_time: 5m
        exp_alerts:
          - exp_labels: {severity: critical, namespace: none}
            exp_annotations: {summary: "No node leads, so schedules, jobs, Kafka and webhooks wait."}

  - name: a job's first failure fires, and a restart is no failure
    interval: 1m
    input_series:
      - {series: 'antumbra_job_runs_total{name="queue-pruning",outcome="failed"}', values: 0 0 1+0x130}
      - {series: 'antumbra_job_runs_total{name="digest-repair",outcome="succeeded"}', values: 0+1x132}
      - {series: 'antumbra_job_runs_total{name="digest-repair",outcome="failed"}', values: 4 4 0+0x130}
    alert_rule_test:
      - {alertname: AntumbraJobFailed, eval_time: 1m, exp_alerts: []}
      - alertname: AntumbraJobFailed
        eval_time: 3m
        exp_alerts:
          - exp_labels: {severity: warning, name: queue-pruning}
            exp_annotations: {summary: The job queue-pruning failed within the last two hours.}
      - {alertname: AntumbraJobFailed, eval_time: 130m, exp_alerts: []}

  - name: a backoffice must write, and a replica on a standby need not
    interval: 1m
    input_series:
      - {series: 'antumbra_heartbeat_age_seconds{instance="admin"}', values: 1 1 1 1 60+60x5}
      - {series: 'antumbra_node_info{instance="admin",component="backoffice"}', values: 1+0x9}
      - {series: 'antumbra_heartbeat_age_seconds{instance="standby"}', values: 60+60x9}
      - {series: 'antumbra_node_info{instance="standby",component="delivery"}', values: 1+0x9}
    alert_rule_test:
      - {alertname: AntumbraBackofficeCannotWrite, eval_time: 3m, exp_alerts: []}
      - alertname: AntumbraBackofficeCannotWrite
        eval_time: 7m
        exp_alerts:
          - exp_labels: {severity: critical, instance: admin}
            exp_annotations: {summary: "admin cannot write to the database, so editors cannot work."}

  - name: a node that stays silent is down, and a restart is not
    interval: 1m
    input_series:
      - {series: 'up{job="antumbra",instance="dead"}', values: 1 0+0x8}
      - {series: 'up{job="antumbra",instance="restarted"}', values: 1 0 0 1+0x6}
      - {series: 'up{job="other",instance="other"}', values: 0+0x9}
    alert_rule_test:
      - {alertname: AntumbraNodeDown, eval_time: 2m, exp_alerts: []}
      - alertname: AntumbraNodeDown
        eval_time: 7m
        exp_alerts:
          - exp_labels: {severity: warning, job: antumbra, instance: dead}
            exp_annotations: {summary: dead does not answer scrapes.}

  - name: a service whose last pod went is gone, and one whose pod was replaced is not
    interval: 1m
    input_series:
      - {series: 'antumbra_node_info{component="backoffice",instance="admin"}', values: 1 1 stale}
      - {series: 'antumbra_node_info{component="delivery",instance="old"}', values: 1 1 stale}
      - {series: 'antumbra_node_info{component="delivery",instance="new"}', values: _ _ _ 1+0x9}
    alert_rule_test:
      - {alertname: AntumbraServiceGone, eval_time: 2m, exp_alerts: []}
      - alertname: AntumbraServiceGone
        eval_time: 9m
        exp_alerts:
          - exp_labels: {severity: critical, component: backoffice}
            exp_annotations: {summary: No backoffice node is running.}

  - name: the relay's lag counts across a takeover
    interval: 1m
    input_series:
      - {series: 'antumbra_kafka_relay_lag{namespace="down",instance="a"}', values: 3+0x5 0+0x9}
      - {series: 'antumbra_kafka_relay_lag{namespace="down",instance="b"}', values: 0+0x5 3+0x9}
      - {series: 'antumbra_kafka_relay_lag{namespace="busy",instance="a"}', values: 9 4 1 2 7 1 1 1 2 5 1 3 3 1 1}
      - {series: 'antumbra_replica_position{namespace="busy",instance="c"}', values: 0+600x15}
      - {series: 'antumbra_replica_position{namespace="down",instance="c"}', values: 70+0x15}
      - {series: 'antumbra_kafka_relay_gaps_total{namespace="down"}', values: 0+0x9 1+0x5}
    alert_rule_test:
      - {alertname: AntumbraKafkaRelayBehind, eval_time: 5m, exp_alerts: []}
      - alertname: AntumbraKafkaRelayBehind
        eval_time: 12m
        exp_alerts:
          - exp_labels: {severity: warning, namespace: down}
            exp_annotations: {summary: "The topic lacks 3 positions, and has not caught up for ten minutes."}
      - {alertname: AntumbraKafkaRelayGap, eval_time: 9m, exp_alerts: []}
      - alertname: AntumbraKafkaRelayGap
        eval_time: 11m
        exp_alerts:
          - exp_labels: {severity: critical, namespace: down}
            exp_annotations: {summary: Changes were pruned before they reached the topic.}

  - name: retries are quiet, and a lasting backlog or a delivery given up is not
    interval: 1m
    input_series:
      - {series: 'antumbra_webhooks_pending{namespace="down"}', values: 12+0x40}
      - {series: 'antumbra_webhooks_pending{namespace="blip"}', values: 12+0x10 0+0x29}
      - {series: 'antumbra_webhooks_pending{namespace="busy"}', values: 3+0x40}
      - {series: 'antumbra_webhooks_deliveries_total{namespace="busy",outcome="delivered"}', values: 0+600x40}
      - {series: 'antumbra_webhooks_deliveries_total{namespace="down",outcome="retried"}', values: 0+1x40}
      - {series: 'antumbra_webhooks_deliveries_total{namespace="down",outcome="abandoned"}', values: 0+0x30 1+0x9}
      - {series: 'antumbra_webhooks_gaps_total{namespace="down"}', values: 0+0x30 1+0x9}
    alert_rule_test:
      - {alertname: AntumbraWebhooksWaiting, eval_time: 10m, exp_alerts: []}
      - alertname: AntumbraWebhooksWaiting
        eval_time: 35m
        exp_alerts:
          - exp_labels: {severity: warning, namespace: down}
            exp_annotations: {summary: "12 webhook deliveries wait, and the backlog has not cleared for half an hour."}
      - {alertname: AntumbraWebhooksAbandoned, eval_time: 30m, exp_alerts: []}
      - alertname: AntumbraWebhooksAbandoned
        eval_time: 32m
        exp_alerts:
          - exp_labels: {severity: warning, namespace: down}
            exp_annotations: {summary: Webhook deliveries were given up.}
      - {alertname: AntumbraWebhooksGap, eval_time: 30m, exp_alerts: []}
      - alertname: AntumbraWebhooksGap
        eval_time: 32m
        exp_alerts:
          - exp_labels: {severity: critical, namespace: down}
            exp_annotations: {summary: Changes were pruned before webhooks heard of them.}

  - name: a stuck node is still reported after its restart, and items set aside until they are mended
    interval: 1m
    input_series:
      - {series: 'antumbra_node_stuck{instance="one",part="follower"}', values: 0 0 1 0+0x20}
      - {series: 'antumbra_node_stuck{instance="one",part="render"}', values: 0+0x23}
      - {series: 'antumbra_items_set_aside{namespace="old",instance="one"}', values: 2+0x10 0+0x12}
      - {series: 'antumbra_items_set_aside{namespace="old",instance="two"}', values: 2+0x10 0+0x12}
    alert_rule_test:
      - alertname: AntumbraNodeStuck
        eval_time: 10m
        exp_alerts:
          - exp_labels: {severity: critical, instance: one, part: follower}
            exp_annotations: {summary: one made no progress in its follower.}
      - {alertname: AntumbraNodeStuck, eval_time: 20m, exp_alerts: []}
      - alertname: AntumbraItemsSetAside
        eval_time: 6m
        exp_alerts:
          - exp_labels: {severity: warning, namespace: old}
            exp_annotations: {summary: "2 stored items are past the content limits, and are not served."}
      - {alertname: AntumbraItemsSetAside, eval_time: 12m, exp_alerts: []}
