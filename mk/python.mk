# The Python package. Its tools live in build/python, and Sage, which takes 1.5 GB, in build/sage.

PYTHON ?= python3
TOOLS ?= $(CURDIR)/build/python
SAGE ?= $(CURDIR)/build/sage

PACKAGES += python3-venv
LINTS += lint-python
TESTS += test-python

.PHONY: lint-python test-python test-sage test-pip bench-sage

# $(call make-environment,FOLDER)
define make-environment
$(PYTHON) -m venv $(1)
$(1)/bin/pip install --quiet --disable-pip-version-check --requirement $<
@touch $@
endef

# $(call install-package,FOLDER,PROFILE). With `dev` it takes the engine that the tests have built.
define install-package
PATH='$(1)/bin':"$$PATH" MATURIN_PEP517_ARGS='--profile $(2)' \
    pip install --quiet --disable-pip-version-check --no-build-isolation --force-reinstall .
endef

$(TOOLS)/ready: python_glue/tests/requirements.txt
	$(call make-environment,$(TOOLS))

$(SAGE)/ready: python_glue/tests/sage/requirements.txt
	$(call make-environment,$(SAGE))

lint-python: $(TOOLS)/ready
	$(TOOLS)/bin/ruff format --check --no-cache --quiet
	$(TOOLS)/bin/ruff check --no-cache --quiet
	$(TOOLS)/bin/mypy

test-python: $(TOOLS)/ready ## Install the Python package, and test it
	$(call install-package,$(TOOLS),dev)
	$(TOOLS)/bin/pytest --quiet python_glue/tests --ignore python_glue/tests/sage

test-sage: $(SAGE)/ready ## Install Sage, and test ecart.sage
	$(call install-package,$(SAGE),dev)
	$(SAGE)/bin/pytest --quiet python_glue/tests/sage

test-pip: ## Install the Python package from a git URL into an empty environment
	PYTHON=$(PYTHON) packaging/test-pip.sh

bench-sage: $(SAGE)/ready ## Time bases in Tate algebras beside Sage's
	$(call install-package,$(SAGE),release)
	$(SAGE)/bin/python benches/sage_tate.py
