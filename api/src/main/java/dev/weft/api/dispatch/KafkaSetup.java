package dev.weft.api.dispatch;

import dev.weft.experiment.wire.Topics;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.health.contributor.AbstractHealthIndicator;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.kafka.config.TopicBuilder;
import org.springframework.kafka.core.KafkaAdmin;
import org.springframework.kafka.listener.CommonErrorHandler;
import org.springframework.kafka.listener.DefaultErrorHandler;
import org.springframework.util.backoff.FixedBackOff;

/** What the API needs of the broker. */
@Configuration(proxyBeanMethods = false)
class KafkaSetup {
  private static final int PROBE_MILLIS = 5000;
  private static final int INTAKE_RETRIES = 60;

  @Bean
  KafkaAdmin.NewTopics topics() {
    return new KafkaAdmin.NewTopics(
        topic(Topics.JOBS), topic(Topics.RESULTS), topic(Topics.REVOCATIONS));
  }

  private static NewTopic topic(String name) {
    return TopicBuilder.name(name)
        .partitions(1)
        .config(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(Topics.MAX_MESSAGE_BYTES))
        .config(TopicConfig.RETENTION_MS_CONFIG, String.valueOf(Duration.ofDays(1).toMillis()))
        .build();
  }

  @Bean
  Admin admin(KafkaAdmin settings) {
    return Admin.create(settings.getConfigurationProperties());
  }

  /** By default a new share group would skip the jobs sent before its first worker joined. */
  @Bean
  InitializingBean workersStartAtTheOldestJob(Admin admin) {
    ConfigResource group = new ConfigResource(ConfigResource.Type.GROUP, Topics.WORKERS);
    AlterConfigOp earliest =
        new AlterConfigOp(
            new ConfigEntry("share.auto.offset.reset", "earliest"), AlterConfigOp.OpType.SET);
    return () -> {
      try {
        admin.incrementalAlterConfigs(Map.of(group, List.of(earliest))).all().get();
      } catch (ExecutionException e) {
        throw new IllegalStateException(
            "WEFT_KAFKA_SERVERS must name a running Kafka, 4.2 or later: " + e.getMessage());
      }
    };
  }

  /** Outlasts a restart of Postgres. A batch that is dropped after all is made up for by leases. */
  @Bean
  CommonErrorHandler intakeRetries() {
    return new DefaultErrorHandler(new FixedBackOff(1000, INTAKE_RETRIES));
  }

  @Bean
  HealthIndicator kafkaHealthIndicator(Admin admin) {
    return new AbstractHealthIndicator() {
      @Override
      protected void doHealthCheck(Health.Builder health)
          throws ExecutionException, InterruptedException {
        admin.describeCluster(new DescribeClusterOptions().timeoutMs(PROBE_MILLIS)).nodes().get();
        health.up();
      }
    };
  }
}
