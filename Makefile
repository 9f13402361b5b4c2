PYTHON ?= python3
BIN := .venv/bin
TRANSLATIONS := $(wildcard assets/translations/*.ts)

.PHONY: demo test bench endurance lint setup translations pictures

# WITH takes the options of `lendstand demo`, as in: make demo WITH=--camera
demo: setup
	@if [ -n "$$DISPLAY$$WAYLAND_DISPLAY" ] || [ "$$(uname)" != Linux ]; then \
		$(BIN)/lendstand demo $(WITH); \
	else \
		echo "There is no display, so here is the tour."; \
		$(BIN)/lendstand demo --tour build/tour; \
	fi

test: setup
	@sh .ci/system-packages --tests
	@$(BIN)/python -c 'import smartcard' 2>/dev/null || \
		$(BIN)/pip install --quiet --constraint constraints.txt pyscard
	$(BIN)/pytest --numprocesses 4 --dist loadfile --no-loadscope-reorder

bench: setup
	@for name in parsing scanning console stack starting forwarding memory \
			renewing importing growth; do \
		$(BIN)/python -m tests.benchmarks.$$name || exit; \
	done

endurance: setup
	$(BIN)/python -m tests.endurance

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/pyside6-qmllint --max-warnings 0 -I "$(CURDIR)"/kiosk/ui/qml \
		"$(CURDIR)"/kiosk/ui/qml/Lendstand/*.qml "$(CURDIR)"/kiosk/ui/qml/Lendstand/*/*.qml \
		"$(CURDIR)"/kiosk/demo/qml/*.qml
	$(BIN)/lint-imports

translations: setup
	@mkdir -p build
	$(BIN)/python -m kiosk.console.phrases build/console_phrases.py
	$(BIN)/pyside6-lupdate -no-obsolete -locations none -extensions py,qml \
		kiosk build/console_phrases.py -ts $(TRANSLATIONS)
	$(BIN)/pyside6-lrelease -silent $(TRANSLATIONS)
	mv assets/translations/*.qm assets/translations/compiled

pictures: setup
	rm -rf build/tour
	$(BIN)/lendstand demo --tour build/tour > /dev/null
	$(BIN)/python docs/pictures.py build/tour

setup: .venv/installed
	@sh .ci/system-packages

.venv/installed: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed.")'
	@$(PYTHON) -c 'import ensurepip' 2>/dev/null || sh .ci/system-packages python3-venv
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	@$(BIN)/python -m compileall -q drivers kiosk sip_client
	@touch $@
