# Weft on your own Postgres and Kafka. docs/deployment.md makes the secrets that it needs.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: weft
resources:
  - settings.yaml
  - volumes.yaml
  - api.yaml
  - worker.yaml
  - backup.yaml
images:
  - name: weft
    newName: registry.example.org/weft
    newTag: 0.1.0
