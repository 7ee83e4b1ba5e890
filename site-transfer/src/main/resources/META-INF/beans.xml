<beans/>
