package dev.weft.api.problems;

import dev.weft.experiment.json.Json;
import java.io.IOException;
import java.io.Writer;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Replaces Tomcat's HTML page for requests that are refused before they reach a controller. */
@Component
class ContainerProblems implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
  @Override
  public void customize(TomcatServletWebServerFactory tomcat) {
    tomcat.addContextCustomizers(host -> host.getParent().getPipeline().addValve(new Reporter()));
  }

  private static final class Reporter extends ErrorReportValve {
    @Override
    protected void report(Request request, Response response, @Nullable Throwable cause) {
      HttpStatusCode status = HttpStatusCode.valueOf(response.getStatus());
      if (!status.isError() || response.getContentWritten() > 0 || !response.setErrorReported()) {
        return;
      }
      String message =
          status.is4xxClientError()
              ? "the request's method, URL or headers are malformed or too long"
              : "the server failed; its log has the cause";
      response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
      try {
        Writer body = response.getReporter();
        if (body != null) {
          body.write(Json.write(ProblemDocument.of(status, "", message)));
          response.finishResponse();
        }
      } catch (IOException e) {
        containerLog.debug("The client left before its error was sent", e);
      }
    }
  }
}
