package org.swarf.authoring.sandbox;

import org.jspecify.annotations.Nullable;
import org.swarf.authoring.variant.VariantRequest;

/** What a {@link Sandbox} sends to its process: a file to check or, if {@code variant} is not null, to ask another way. */
record SandboxJob(CheckRequest file, @Nullable VariantRequest variant) {}
