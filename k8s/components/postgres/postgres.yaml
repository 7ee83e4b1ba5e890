apiVersion: v1
kind: Service
metadata:
  name: antumbra-postgres
  labels:
    app.kubernetes.io/name: antumbra-postgres
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: antumbra-postgres
  ports:
    - name: postgres
      port: 5432
      targetPort: postgres
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: antumbra-postgres
  labels:
    app.kubernetes.io/name: antumbra-postgres
spec:
  serviceName: antumbra-postgres
  replicas: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: antumbra-postgres
  template:
    metadata:
      labels:
        app.kubernetes.io/name: antumbra-postgres
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        # The image's user "postgres".
        runAsUser: 999
        runAsGroup: 999
        fsGroup: 999
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: postgres
          image: docker.io/library/postgres:17
          args: [-c, max_connections=300]
          ports:
            - name: postgres
              containerPort: 5432
          env:
            - name: POSTGRES_DB
              value: antumbra
            - name: POSTGRES_USER
              valueFrom:
                secretKeyRef:
                  name: antumbra-database
                  key: username
            - name: POSTGRES_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: antumbra-database
                  key: password
            # The volume's top belongs to root, and may hold lost+found.
            - name: PGDATA
              value: /var/lib/postgresql/data/pgdata
          # Over TCP, where the server that sets up a new database does not listen. Nothing kills a long recovery.
          readinessProbe:
            exec:
              command: [sh, -c, 'pg_isready -q -h 127.0.0.1 -U "$POSTGRES_USER" -d "$POSTGRES_DB"']
            periodSeconds: 5
            timeoutSeconds: 5
          resources:
            requests:
              cpu: 250m
              memory: 1Gi
              ephemeral-storage: 256Mi
            limits:
              cpu: "2"
              memory: 1Gi
              ephemeral-storage: 1Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: data
              mountPath: /var/lib/postgresql/data
            - name: socket
              mountPath: /var/run/postgresql
            - name: tmp
              mountPath: /tmp
            - name: shared-memory
              mountPath: /dev/shm
      volumes:
        - name: socket
          emptyDir:
            sizeLimit: 16Mi
        - name: tmp
          emptyDir:
            sizeLimit: 256Mi
        # Parallel queries can need more than a container's 64 MB.
        - name: shared-memory
          emptyDir:
            medium: Memory
            sizeLimit: 256Mi
  volumeClaimTemplates:
    - apiVersion: v1
      kind: PersistentVolumeClaim
      metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests:
            storage: 10Gi
