package dev.weft.db;

import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Import this to get the module's entities and repositories. */
@Configuration(proxyBeanMethods = false)
@AutoConfigurationPackage
@Import({Ledger.class, Agenda.class, JobQueue.class, FinishedJobs.class})
public class Database {}
