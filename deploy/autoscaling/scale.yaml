apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: weft-worker
spec:
  scaleTargetRef: {name: weft-worker}
  minReplicaCount: 1
  maxReplicaCount: 50
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        # The pod that goes may be busy, and its jobs then start again elsewhere.
        scaleDown:
          stabilizationWindowSeconds: 900
          policies:
            - {type: Percent, value: 25, periodSeconds: 120}
  triggers:
    - type: prometheus
      metadata:
        serverAddress: http://prometheus-operated.monitoring.svc:9090
        # Each API reports the whole installation's figure, or NaN while Postgres is down.
        query: max(weft_jobs_open{namespace="weft"} >= 0)
        # Open jobs for each worker: its WEFT_SLOTS.
        threshold: "2"
        # No figure is not an empty queue.
        ignoreNullValues: "false"
