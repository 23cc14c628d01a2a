# Suspended, since nothing deletes old backups. Each file is named after its pod.
apiVersion: batch/v1
kind: CronJob
metadata:
  name: weft-backup
spec:
  schedule: "0 3 * * 0"
  suspend: true
  concurrencyPolicy: Forbid
  jobTemplate:
    spec:
      backoffLimit: 0
      template:
        spec:
          restartPolicy: Never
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
          containers:
            - name: backup
              image: weft
              args: [backup, "/backups/$(BACKUP).zip"]
              securityContext:
                allowPrivilegeEscalation: false
                readOnlyRootFilesystem: true
                capabilities: {drop: [ALL]}
              envFrom:
                - configMapRef: {name: weft}
              env:
                - name: BACKUP
                  valueFrom:
                    fieldRef: {fieldPath: metadata.name}
                - name: WEFT_DATABASE_PASSWORD
                  valueFrom:
                    secretKeyRef: {name: weft, key: WEFT_DATABASE_PASSWORD}
              resources:
                requests: {cpu: 500m, memory: 1Gi}
                limits: {cpu: "2", memory: 1Gi}
              volumeMounts:
                - {name: blobs, mountPath: /var/lib/weft/blobs}
                - {name: backups, mountPath: /backups}
                - {name: tmp, mountPath: /tmp}
          volumes:
            - name: blobs
              persistentVolumeClaim: {claimName: weft-blobs}
            - name: backups
              persistentVolumeClaim: {claimName: weft-backups}
            - name: tmp
              emptyDir: {sizeLimit: 1Gi}
---
# Only a template for "kubectl create job --from": keep it suspended.
apiVersion: batch/v1
kind: CronJob
metadata:
  name: weft-restore
spec:
  schedule: "0 0 1 1 *"
  suspend: true
  concurrencyPolicy: Forbid
  jobTemplate:
    spec:
      backoffLimit: 0
      template:
        spec:
          restartPolicy: Never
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
          containers:
            - name: restore
              image: weft
              args: [restore, "/backups/$(BACKUP).zip"]
              securityContext:
                allowPrivilegeEscalation: false
                readOnlyRootFilesystem: true
                capabilities: {drop: [ALL]}
              envFrom:
                - configMapRef: {name: weft}
              env:
                - {name: BACKUP, value: name-the-backup}
                - name: WEFT_DATABASE_PASSWORD
                  valueFrom:
                    secretKeyRef: {name: weft, key: WEFT_DATABASE_PASSWORD}
              resources:
                requests: {cpu: 500m, memory: 1Gi}
                limits: {cpu: "2", memory: 1Gi}
              volumeMounts:
                - {name: blobs, mountPath: /var/lib/weft/blobs}
                - {name: backups, mountPath: /backups}
                - {name: tmp, mountPath: /tmp}
          volumes:
            - name: blobs
              persistentVolumeClaim: {claimName: weft-blobs}
            - name: backups
              persistentVolumeClaim: {claimName: weft-backups}
            - name: tmp
              emptyDir: {sizeLimit: 1Gi}
