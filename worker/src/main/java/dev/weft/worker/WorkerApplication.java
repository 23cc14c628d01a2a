package dev.weft.worker;

import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.kafka.autoconfigure.KafkaAutoConfiguration;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** A worker. It names what it configures, since it may share a class path with the API. */
@Configuration(proxyBeanMethods = false)
@ImportAutoConfiguration(KafkaAutoConfiguration.class)
@EnableConfigurationProperties(WorkerSettings.class)
@Import({RemoteBlobStore.class, Reporter.class, Slots.class, JobFeed.class})
public class WorkerApplication {
  /** The environment variables that have no default. */
  public static final List<String> REQUIRED_VARIABLES =
      List.of("WEFT_KAFKA_SERVERS", "WEFT_API_URL", "WEFT_WORKER_TOKEN", "WEFT_CACHE_DIR");

  /** Returns the application, ready to run. */
  public static SpringApplication create() {
    SpringApplication application = new SpringApplication(WorkerApplication.class);
    application.setDefaultProperties(
        Map.of("spring.config.location", "classpath:weft-worker.properties"));
    return application;
  }
}
