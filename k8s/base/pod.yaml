# What the pods of both services have in common.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  revisionHistoryLimit: 5
  # A migration or a cold boot of a large site is not a failed rollout.
  progressDeadlineSeconds: 1800
  template:
    metadata:
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "9000"
        prometheus.io/path: /q/metrics
    spec:
      serviceAccountName: antumbra
      automountServiceAccountToken: false
      # Links would add variables such as ANTUMBRA_DELIVERY_PORT, which look like settings.
      enableServiceLinks: false
      # The shutdown's delay and timeout, and time to close the index.
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: antumbra
          ports:
            - name: http
              containerPort: 8080
            - name: management
              containerPort: 9000
          env:
            - name: ANTUMBRA_NODE_NAME
              valueFrom:
                fieldRef:
                  fieldPath: metadata.name
            - name: QUARKUS_DATASOURCE_JDBC_URL
              valueFrom:
                secretKeyRef:
                  name: antumbra-database
                  key: url
            - name: QUARKUS_DATASOURCE_USERNAME
              valueFrom:
                secretKeyRef:
                  name: antumbra-database
                  key: username
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: antumbra-database
                  key: password
          # Only readiness waits for the migrations and the index. The two probes that kill never do.
          # Liveness fails once a part of the node has stopped making progress, never for a database outage.
          startupProbe:
            httpGet:
              path: /q/health/started
              port: management
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 300
          readinessProbe:
            httpGet:
              path: /q/health/ready
              port: management
            periodSeconds: 3
            timeoutSeconds: 3
            failureThreshold: 3
          livenessProbe:
            httpGet:
              path: /q/health/live
              port: management
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          # A wrong setting then shows in `kubectl describe pod`.
          terminationMessagePolicy: FallbackToLogsOnError
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: data
              mountPath: /var/lib/antumbra
            - name: tmp
              mountPath: /tmp
            - name: trust
              mountPath: /etc/antumbra/trust
              readOnly: true
      volumes:
        # libwebp's programs are unpacked and run here, so it must not be mounted noexec.
        - name: tmp
          emptyDir:
            sizeLimit: 1Gi
        - name: trust
          configMap:
            name: antumbra-trust
            optional: true
