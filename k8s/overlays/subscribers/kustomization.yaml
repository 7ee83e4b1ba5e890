# Production, with delivery pods that can only read.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

namespace: antumbra

resources:
  - ../production

components:
  - ../../components/subscribers
