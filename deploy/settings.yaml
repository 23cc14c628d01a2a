# Every pod gets these. Any other variable of docs/operations.md that is no secret can go here.
apiVersion: v1
kind: ConfigMap
metadata:
  name: weft
data:
  WEFT_DATABASE_URL: jdbc:postgresql://postgres.example.org/weft?sslmode=require
  WEFT_DATABASE_USER: weft
  WEFT_KAFKA_SERVERS: kafka.example.org:9093
  WEFT_KAFKA_CONFIG: /etc/weft/kafka/client.properties
  WEFT_BLOB_DIR: /var/lib/weft/blobs
  WEFT_API_URL: http://weft-api:8080
  WEFT_CACHE_DIR: /var/lib/weft/cache
  # Keep it below the size of the volume "cache" in worker.yaml.
  WEFT_CACHE_SIZE: 20GB
  # The resources in worker.yaml and the threshold in autoscaling/ follow from this.
  WEFT_SLOTS: "2"
