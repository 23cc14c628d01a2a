package dev.weft.api.dispatch;

import dev.weft.experiment.job.Model;
import dev.weft.experiment.wire.Topics;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.kafka.config.TopicBuilder;
import org.springframework.stereotype.Component;

/** Makes the topics, and makes them again for a broker that has lost its disk. */
@Component
class KafkaTopics implements InitializingBean {
  private final Set<String> known = ConcurrentHashMap.newKeySet();
  private final Admin admin;

  KafkaTopics(Admin admin) {
    this.admin = admin;
  }

  @Override
  public void afterPropertiesSet() {
    try {
      declare();
    } catch (IllegalStateException e) {
      throw new IllegalStateException(
          "WEFT_KAFKA_SERVERS must name a running Kafka, 4.2 or later, that lets this client in: "
              + e.getMessage());
    }
  }

  void declare() {
    // By default a new share group would skip the jobs sent before its first worker joined.
    ConfigResource group = new ConfigResource(ConfigResource.Type.GROUP, Topics.WORKERS);
    AlterConfigOp earliest =
        new AlterConfigOp(
            new ConfigEntry("share.auto.offset.reset", "earliest"), AlterConfigOp.OpType.SET);
    await(admin.incrementalAlterConfigs(Map.of(group, List.of(earliest))).all());
    known.clear();
    List.of(Topics.RESULTS, Topics.REVOCATIONS, Topics.jobs(Model.present().key()))
        .forEach(this::require);
  }

  void require(String topic) {
    if (!known.contains(topic)) {
      NewTopic declaration =
          TopicBuilder.name(topic)
              .partitions(1)
              .config(
                  TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(Topics.MAX_MESSAGE_BYTES))
              .config(
                  TopicConfig.RETENTION_MS_CONFIG, String.valueOf(Duration.ofDays(1).toMillis()))
              .build();
      await(admin.createTopics(List.of(declaration)).all());
      known.add(topic);
    }
  }

  private static void await(KafkaFuture<Void> change) {
    try {
      change.get();
    } catch (ExecutionException e) {
      if (!(e.getCause() instanceof TopicExistsException)) {
        throw new IllegalStateException(e.getMessage(), e);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
