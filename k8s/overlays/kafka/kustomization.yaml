# Production, with Kafka.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

namespace: antumbra

resources:
  - ../production

components:
  - ../../components/kafka

configMapGenerator:
  - name: antumbra
    behavior: merge
    literals:
      - ANTUMBRA_KAFKA_BOOTSTRAP_SERVERS=kafka.example.com:9092
