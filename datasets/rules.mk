# Tells the library where the shipped data lie, and fetches those not shipped.

PREFIX ?= /usr/local
# PROJ is loaded at run time, and GDAL too, which only the tests require.
PACKAGES += libproj-dev
TEST_PACKAGES += gdal-bin curl
LIBS += -ldl

# A path as a C string, quoted for the shell.
c_string = '"$(subst ','\'',$(subst ",\",$(subst \,\\,$1)))"'
$(INCLUDE)/folders.def: FORCE
	$(Q)$(call update,printf '#define STP_%s_DATASETS %s\n' \
	  BUILT $(call c_string,$(CURDIR)/datasets) \
	  INSTALLED $(call c_string,$(PREFIX)/share/stipple/datasets))
HEADERS += $(INCLUDE)/folders.def
generated/obj/web/io/dataset.o: $(INCLUDE)/folders.def

## data: downloads the data sets that are not shipped, and checks them
DATA_SOURCES ?= datasets/external.txt
.PHONY: data
data:
	$(Q)sh datasets/fetch.sh '$(DATA_SOURCES)' "$${STIPPLE_DATA:-datasets/external}"
