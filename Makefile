MVN := mvn --batch-mode --no-transfer-progress
LAUNCHER := target/antumbra/bin/antumbra
SOURCES := $(shell find . -name target -prune -o -name '.?*' -prune -o -name test -prune -o -name node_modules -prune -o -print)
# Only the tagged tests of cluster-tests, on a build without the linters.
LONG_RUN := $(MVN) package -Dquick -DexcludedGroups=none -Dsurefire.failIfNoSpecifiedTests=false
SOAKS = $(shell grep -rlF 'Tag("soak")' cluster-tests/src/test/java | sed 's|.*/||; s|\.java$$||' | paste -sd, -)

.PHONY: run check test generate dist images bench soak fuzz format tools clean

## Starts a cluster on loopback. Pass options as ARGS="--port 9000 --empty".
run: $(LAUNCHER)
	@exec $(LAUNCHER) up $(ARGS)

## Lint, type checks and the tests that run in one process. It rebuilds only what has changed.
check:
	@scripts/install-tools test
	@scripts/forget-unchecked
	$(MVN) --threads 2 verify --projects '!cluster-tests'
	@mv target/check-began target/checked

## Writes the list of settings, and the reference pages of settings and of problem codes, from the code.
generate: tools
	$(MVN) --quiet test -Dquick -Dgenerate -Dtest=GeneratedFilesTest -Dsurefire.failIfNoSpecifiedTests=false \
		--projects antumbra-test --also-make

## Lint, type checks and all tests.
test:
	@scripts/install-tools test
	$(MVN) clean
	$(MVN) --threads 2 verify

dist: target/antumbra.tar.gz

## Both services' images, with docker or podman. Options: REGISTRY, TAG and ENGINE.
images: $(LAUNCHER)
	@scripts/build-images

## The figures of docs/reference/performance.md. Pass ONLY=ServingBench for one class, and options as ARGS="-Dprofile".
bench:
	@scripts/install-tools bench
	$(LONG_RUN) -Dtest.jvm= -Dtest='$(or $(ONLY),*Bench)' $(ARGS)

## The long runs. Options: FAULTS=1000, SEED=n, KINDS=CUT_LINK,HANG_LINK, and ONLY=FaultSoak for one class.
soak:
	@scripts/install-tools test
	$(LONG_RUN) -Dtest='$(or $(ONLY),$(SOAKS))' $(if $(FAULTS),-Dfaults=$(FAULTS)) $(if $(SEED),-Dseed=$(SEED)) \
		$(if $(KINDS),-Dkinds=$(KINDS))

## The fuzzers. Options: TIME in seconds for each, ONLY=XmlFuzz for one, and with it INPUT=file to replay a finding.
fuzz: tools
	@scripts/fuzz

format: tools
	$(MVN) --quiet spotless:apply
	@scripts/build-webui && npm run --silent --prefix backoffice-service/src/main/webui format

tools:
	@scripts/install-tools

clean:
	$(MVN) --quiet clean

$(LAUNCHER): $(filter-out .,$(SOURCES)) | tools
	@echo "Building Antumbra..."
	@$(MVN) --quiet package -Dquick -Dmaven.test.skip --projects distribution --also-make
	@touch $@

target/antumbra.tar.gz: $(LAUNCHER)
	tar -czf $@ -C target antumbra
