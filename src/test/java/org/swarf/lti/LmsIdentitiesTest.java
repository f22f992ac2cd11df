package org.swarf.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.swarf.RefusalAssertions.assertRefused;
import static org.swarf.account.UserException.Reason.FORBIDDEN;
import static org.swarf.account.UserException.Reason.INVALID;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.swarf.account.Account;
import org.swarf.account.SiteRole;
import org.swarf.course.CourseRole;

@Tag("storage")
class LmsIdentitiesTest {
    @AutoClose
    private final LtiFixture fixture = new LtiFixture();

    private final LmsIdentities identities = fixture.lti.identities;
    private final Launch launch = fixture.launch("vera", CourseRole.STUDENT);

    @Test
    void aUserGetsOneAccountWithoutAPassword() {
        Account account = identities.create(launch);
        assertThat(identities.create(launch)).isEqualTo(account);
        assertThat(account.name()).isEqualTo("User vera");
        assertThat(fixture.services.accounts.hasPassword(account)).isFalse();
        assertThat(identities.of(account)).containsOnly(entry(LtiFixture.ISSUER, "vera"));
    }

    @Test
    void neitherTheSameAddressNorTheSameSubjectAtAnotherIssuerFindsAnAccount() {
        fixture.site.account("vera@example.edu", SiteRole.MEMBER);
        assertThat(identities.find(launch)).isEmpty();

        identities.create(launch);
        Launch elsewhere = new Launch(
                1,
                "https://other.example",
                "d1",
                "vera",
                launch.person(),
                CourseRole.STUDENT,
                "c",
                "",
                "l",
                0,
                "",
                "",
                null,
                LmsDetails.NONE);
        assertThat(identities.find(elsewhere)).isEmpty();
    }

    @Test
    void anExistingAccountBelongsToAtMostOneUserOfAnLms() {
        Account account = fixture.site.account("vera", SiteRole.MEMBER);
        identities.attach(launch, account);
        assertThat(identities.find(launch)).contains(account);
        assertThat(identities.attach(launch, fixture.site.admin)).isEqualTo(account);
        assertRefused(
                INVALID,
                "another user of this LMS",
                () -> identities.attach(fixture.launch("walter", CourseRole.STUDENT), account));
    }

    @Test
    void aUserWithADisabledAccountIsRefusedAndGetsNoNewOne() {
        fixture.services.accounts.disable(identities.create(launch));
        assertRefused(FORBIDDEN, "disabled", () -> identities.find(launch));
        assertRefused(FORBIDDEN, "disabled", () -> identities.create(launch));
    }
}
