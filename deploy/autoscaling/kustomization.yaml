# Needs KEDA and the Prometheus operator in the cluster.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: weft
resources:
  - scrape.yaml
  - scale.yaml
