# Neither has the management port, so no Ingress can reach it. Prometheus scrapes the pods.
apiVersion: v1
kind: Service
metadata:
  name: antumbra-backoffice
  labels:
    app.kubernetes.io/component: backoffice
spec:
  selector:
    app.kubernetes.io/name: antumbra
    app.kubernetes.io/component: backoffice
  ports:
    - name: http
      port: 80
      targetPort: http
---
apiVersion: v1
kind: Service
metadata:
  name: antumbra-delivery
  labels:
    app.kubernetes.io/component: delivery
spec:
  selector:
    app.kubernetes.io/name: antumbra
    app.kubernetes.io/component: delivery
  ports:
    - name: http
      port: 80
      targetPort: http
