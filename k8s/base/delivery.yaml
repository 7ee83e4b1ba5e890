# pod.yaml adds the rest.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: antumbra-delivery
  labels:
    app.kubernetes.io/component: delivery
spec:
  # No replicas field: each apply would undo the autoscaler's work.
  minReadySeconds: 10
  # An old pod goes only once a new one holds the whole site.
  strategy:
    type: RollingUpdate
    rollingUpdate:
      maxUnavailable: 0
      maxSurge: 25%
  selector:
    matchLabels:
      app.kubernetes.io/name: antumbra
      app.kubernetes.io/component: delivery
  template:
    metadata:
      labels:
        app.kubernetes.io/name: antumbra
        app.kubernetes.io/component: delivery
      annotations:
        # The index is only a copy, and must not keep an idle node alive.
        cluster-autoscaler.kubernetes.io/safe-to-evict: "true"
    spec:
      # Preferred, not required: a pod on a crowded node serves more readers than one that is pending.
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: antumbra
              app.kubernetes.io/component: delivery
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: antumbra
              app.kubernetes.io/component: delivery
      containers:
        - name: antumbra
          image: localhost/antumbra-delivery
          envFrom:
            - configMapRef:
                name: antumbra
            - configMapRef:
                name: antumbra-delivery
            - secretRef:
                name: antumbra-delivery-settings
                optional: true
          resources:
            requests:
              cpu: "1"
              memory: 2Gi
              ephemeral-storage: 4Gi
            limits:
              cpu: "2"
              memory: 2Gi
              ephemeral-storage: 12Gi
      volumes:
        # The index, a rebuild beside it, and the media cache. It outlives a restart of the container.
        - name: data
          emptyDir:
            sizeLimit: 10Gi
