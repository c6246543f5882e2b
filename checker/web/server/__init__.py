"""Hosting: the socket, the guards on each request, its limits, and the worker queues."""
