# These go to the cluster's default Ingress class. docs/reference/kubernetes.md says what a controller must do if it does not
# read these annotations.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: antumbra-site
  labels:
    app.kubernetes.io/component: delivery
  annotations:
    nginx.ingress.kubernetes.io/proxy-body-size: 64k
    # Slow readers then hold the proxy's memory, not a replica's.
    nginx.ingress.kubernetes.io/proxy-buffering: "on"
spec:
  tls:
    - hosts: [www.example.com]
      secretName: antumbra-site-tls
  rules:
    - host: www.example.com
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: antumbra-delivery
                port:
                  name: http
---
# Server-sent events must pass at once, on a connection that stays open.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: antumbra-changes
  labels:
    app.kubernetes.io/component: delivery
  annotations:
    nginx.ingress.kubernetes.io/proxy-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3600"
spec:
  tls:
    - hosts: [www.example.com]
      secretName: antumbra-site-tls
  rules:
    - host: www.example.com
      http:
        paths:
          - path: /api/v1/changes
            pathType: Exact
            backend:
              service:
                name: antumbra-delivery
                port:
                  name: http
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: antumbra-admin
  labels:
    app.kubernetes.io/component: backoffice
  annotations:
    # The largest import. It streams through, so the backoffice can refuse a stranger before anything is stored.
    nginx.ingress.kubernetes.io/proxy-body-size: 16g
    nginx.ingress.kubernetes.io/proxy-request-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-read-timeout: "900"
    nginx.ingress.kubernetes.io/proxy-send-timeout: "900"
spec:
  tls:
    - hosts: [cms.example.com]
      secretName: antumbra-admin-tls
  rules:
    - host: cms.example.com
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: antumbra-backoffice
                port:
                  name: http
