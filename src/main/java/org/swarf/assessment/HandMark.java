package org.swarf.assessment;

import org.swarf.account.SecretTokens;

/**
 * What a person gave a written answer, before any late penalty. It counts only while the item holds that answer.
 *
 * @param answerDigest the digest of the answer that was marked
 * @param share the share of the question's points, from 0 to 1
 */
public record HandMark(String answerDigest, double share) {
    public static String digestOf(String answer) {
        return SecretTokens.digest(answer);
    }

    boolean isFor(String answer) {
        return answerDigest.equals(digestOf(answer));
    }
}
