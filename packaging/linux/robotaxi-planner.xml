<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-robotaxi-scenario">
    <comment>Robotaxi Planner scenario</comment>
    <icon name="robotaxi-planner"/>
    <glob pattern="*.robotaxi"/>
  </mime-type>
</mime-info>
