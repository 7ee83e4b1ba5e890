apiVersion: apps/v1
kind: Deployment
metadata:
  name: antumbra-delivery
spec:
  template:
    spec:
      containers:
        - name: antumbra
          env:
            - name: QUARKUS_DATASOURCE_USERNAME
              valueFrom:
                secretKeyRef:
                  name: antumbra-subscriber
                  key: username
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: antumbra-subscriber
                  key: password
