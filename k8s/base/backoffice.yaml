# pod.yaml adds the rest.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: antumbra-backoffice
  labels:
    app.kubernetes.io/component: backoffice
spec:
  replicas: 1
  # The old one stops first, so it never writes to tables that the new one is migrating. The site stays up meanwhile.
  strategy:
    type: Recreate
  selector:
    matchLabels:
      app.kubernetes.io/name: antumbra
      app.kubernetes.io/component: backoffice
  template:
    metadata:
      labels:
        app.kubernetes.io/name: antumbra
        app.kubernetes.io/component: backoffice
    spec:
      containers:
        - name: antumbra
          image: localhost/antumbra-backoffice
          envFrom:
            - configMapRef:
                name: antumbra
            - configMapRef:
                name: antumbra-backoffice
            - secretRef:
                name: antumbra-backoffice-settings
                optional: true
          env:
            - name: ANTUMBRA_ADMIN_TOKEN
              valueFrom:
                secretKeyRef:
                  name: antumbra-admin
                  key: token
            # Used only while there is no user, so the key may be removed afterwards.
            - name: ANTUMBRA_ADMIN_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: antumbra-admin
                  key: password
                  optional: true
          resources:
            requests:
              cpu: 500m
              memory: 2Gi
              ephemeral-storage: 4Gi
            limits:
              cpu: "2"
              memory: 2Gi
              ephemeral-storage: 22Gi
      volumes:
        # Uploads and exports on their way. An import may have 16 GB.
        - name: data
          emptyDir:
            sizeLimit: 20Gi
