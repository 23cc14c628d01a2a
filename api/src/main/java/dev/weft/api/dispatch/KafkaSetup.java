package dev.weft.api.dispatch;

import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.springframework.boot.health.contributor.AbstractHealthIndicator;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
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
  Admin admin(KafkaAdmin settings) {
    return Admin.create(settings.getConfigurationProperties());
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
