package dev.weft.api.settings;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/** The OpenID Connect provider, if there is one; {@code issuer} is {@code WEFT_OIDC_ISSUER}. */
@ConfigurationProperties("weft.oidc")
public record OidcSettings(
    @DefaultValue("") String issuer,
    @DefaultValue("") String client,
    @DefaultValue("") String secret) {

  public OidcSettings {
    Assert.isTrue(
        issuer.isEmpty() == client.isEmpty() && issuer.isEmpty() == secret.isEmpty(),
        "set all of WEFT_OIDC_ISSUER, WEFT_OIDC_CLIENT and WEFT_OIDC_SECRET, or none");
    Assert.isTrue(
        issuer.isEmpty() || issuer.matches("https?://\\S+"), "WEFT_OIDC_ISSUER must be a URL");
  }

  public boolean isSet() {
    return !issuer.isEmpty();
  }

  /** Keeps the secret out of logs. */
  @Override
  public String toString() {
    return "OidcSettings";
  }
}
