# The leader relays changes to Kafka, and replicas wake from the topic. The overlay names the brokers.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component

resources:
  - network-policy.yaml

configMapGenerator:
  # For both services, since either may lead.
  - name: antumbra
    behavior: merge
    literals:
      - ANTUMBRA_KAFKA_TOPIC=antumbra.changes
      # So the database can be behind PgBouncer in transaction mode.
      - ANTUMBRA_REPLICA_LISTEN=false
  - name: antumbra-delivery
    behavior: merge
    literals:
      - ANTUMBRA_KAFKA_WAKE_UP=true
