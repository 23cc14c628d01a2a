# Both APIs and the backup mount this at once, so its storage class must allow that.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: weft-blobs
spec:
  accessModes: [ReadWriteMany]
  resources:
    requests: {storage: 200Gi}
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: weft-backups
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests: {storage: 400Gi}
