apiVersion: apps/v1
kind: Deployment
metadata:
  name: weft-worker
  labels:
    app.kubernetes.io/name: weft
    app.kubernetes.io/component: worker
spec:
  # No replicas are given, so that applying this does not undo the scaling.
  selector:
    matchLabels:
      app.kubernetes.io/name: weft
      app.kubernetes.io/component: worker
  template:
    metadata:
      labels:
        app.kubernetes.io/name: weft
        app.kubernetes.io/component: worker
    spec:
      automountServiceAccountToken: false
      # A Service's name would otherwise become variables that Weft takes for its settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      # Time to hand its jobs back.
      terminationGracePeriodSeconds: 60
      containers:
        - name: worker
          image: weft
          args: [worker]
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          envFrom:
            - configMapRef: {name: weft}
          env:
            - name: WEFT_KAFKA_PASSWORD
              valueFrom:
                secretKeyRef: {name: weft, key: WEFT_KAFKA_PASSWORD, optional: true}
            - name: WEFT_WORKER_TOKEN
              valueFrom:
                secretKeyRef: {name: weft, key: WEFT_WORKER_TOKEN}
          # The heap is three quarters of the memory: room for two guests at the default 4 GiB.
          # A third core is for the compiler and the collector.
          resources:
            requests: {cpu: "2", memory: 12Gi, ephemeral-storage: 30Gi}
            limits: {cpu: "3", memory: 12Gi, ephemeral-storage: 32Gi}
          # The file is touched whenever a heartbeat reaches Kafka.
          startupProbe:
            exec:
              command: [sh, -c, 'find "$WEFT_CACHE_DIR/alive" -mmin -1 | grep -q .']
            timeoutSeconds: 10
            periodSeconds: 5
            failureThreshold: 120
          readinessProbe:
            exec:
              command: [sh, -c, 'find "$WEFT_CACHE_DIR/alive" -mmin -1 | grep -q .']
            timeoutSeconds: 10
            periodSeconds: 30
          # Jobs run on while the broker is down, and a restart would lose their work.
          livenessProbe:
            exec:
              command: [sh, -c, 'find "$WEFT_CACHE_DIR/alive" -mmin -60 | grep -q .']
            timeoutSeconds: 10
            periodSeconds: 60
          volumeMounts:
            - {name: cache, mountPath: /var/lib/weft/cache}
            - {name: kafka, mountPath: /etc/weft/kafka, readOnly: true}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: cache
          emptyDir: {sizeLimit: 30Gi}
        - name: kafka
          secret: {secretName: weft-kafka}
        - name: tmp
          emptyDir: {sizeLimit: 1Gi}
