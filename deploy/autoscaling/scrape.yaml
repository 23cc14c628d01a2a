apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: weft-api
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: weft
      app.kubernetes.io/component: api
  endpoints:
    - port: http
      path: /actuator/prometheus
      interval: 15s
      authorization:
        type: Bearer
        credentials: {name: weft, key: WEFT_METRICS_TOKEN}
