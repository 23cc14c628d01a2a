apiVersion: apps/v1
kind: Deployment
metadata:
  name: weft-api
  labels:
    app.kubernetes.io/name: weft
    app.kubernetes.io/component: api
spec:
  replicas: 2
  selector:
    matchLabels:
      app.kubernetes.io/name: weft
      app.kubernetes.io/component: api
  template:
    metadata:
      labels:
        app.kubernetes.io/name: weft
        app.kubernetes.io/component: api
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
      terminationGracePeriodSeconds: 60
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: weft
              app.kubernetes.io/component: api
      containers:
        - name: api
          image: weft
          args: [api]
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          envFrom:
            - configMapRef: {name: weft}
          env:
            - {name: WEFT_ADDRESS, value: 0.0.0.0}
            - name: WEFT_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: weft, key: WEFT_DATABASE_PASSWORD}
            - name: WEFT_KAFKA_PASSWORD
              valueFrom:
                secretKeyRef: {name: weft, key: WEFT_KAFKA_PASSWORD, optional: true}
            - name: WEFT_TOKEN
              valueFrom:
                secretKeyRef: {name: weft, key: WEFT_TOKEN}
            - name: WEFT_WORKER_TOKEN
              valueFrom:
                secretKeyRef: {name: weft, key: WEFT_WORKER_TOKEN}
            - name: WEFT_METRICS_TOKEN
              valueFrom:
                secretKeyRef: {name: weft, key: WEFT_METRICS_TOKEN}
            - name: WEFT_OIDC_SECRET
              valueFrom:
                secretKeyRef: {name: weft, key: WEFT_OIDC_SECRET, optional: true}
          ports:
            - {name: http, containerPort: 8080}
          resources:
            requests: {cpu: 500m, memory: 2Gi}
            limits: {cpu: "2", memory: 2Gi}
          startupProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 120
          # It asks Postgres and Kafka, which may take 10 and 5 seconds to fail.
          readinessProbe:
            httpGet: {path: /actuator/health/readiness, port: http}
            periodSeconds: 10
            timeoutSeconds: 20
          livenessProbe:
            httpGet: {path: /actuator/health/liveness, port: http}
            periodSeconds: 20
            timeoutSeconds: 10
          # Requests still arrive until every node has heard that the pod is going.
          lifecycle:
            preStop:
              exec:
                command: [sleep, "5"]
          volumeMounts:
            - {name: blobs, mountPath: /var/lib/weft/blobs}
            - {name: kafka, mountPath: /etc/weft/kafka, readOnly: true}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: blobs
          persistentVolumeClaim: {claimName: weft-blobs}
        - name: kafka
          secret: {secretName: weft-kafka}
        - name: tmp
          emptyDir: {sizeLimit: 1Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: weft-api
  labels:
    app.kubernetes.io/name: weft
    app.kubernetes.io/component: api
spec:
  selector:
    app.kubernetes.io/name: weft
    app.kubernetes.io/component: api
  # A sign-in through OIDC must end at the API where it began.
  sessionAffinity: ClientIP
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: weft-api
  labels:
    app.kubernetes.io/name: weft
    app.kubernetes.io/component: api
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: weft
      app.kubernetes.io/component: api
